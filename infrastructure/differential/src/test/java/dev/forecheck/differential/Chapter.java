package dev.forecheck.differential;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Inject;

/** A test class that holds models, their resources and their cases. */
public abstract class Chapter {
    @Inject
    ObjectMapper mapper;

    protected Cases on(Class<? extends Keeper<?>> resource) {
        return new Cases(new Oracle(mapper), Route.of(resource));
    }
}
