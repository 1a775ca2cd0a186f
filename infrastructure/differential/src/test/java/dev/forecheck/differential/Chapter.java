package dev.forecheck.differential;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.arc.All;
import io.quarkus.jackson.ObjectMapperCustomizer;
import io.quarkus.resteasy.reactive.jackson.runtime.serialisers.GeneratedSerializersRegister;
import jakarta.inject.Inject;
import java.util.List;

/** A test class that holds models, their resources and their cases. */
public abstract class Chapter {
    @Inject
    ObjectMapper mapper;

    @Inject
    @All
    List<ObjectMapperCustomizer> customizers;

    protected Cases on(Class<? extends Keeper<?>> resource) {
        return new Cases(new Oracle(plainMapper()), Route.of(resource));
    }

    /** The plain side is Jackson itself, so it leaves out what Quarkus' reflection-free option generates. */
    private ObjectMapper plainMapper() {
        if (customizers.stream().noneMatch(GeneratedSerializersRegister.class::isInstance)) {
            return mapper;
        }
        ObjectMapper plain = new ObjectMapper();
        customizers.stream()
                .filter(customizer -> !(customizer instanceof GeneratedSerializersRegister))
                .sorted()
                .forEach(customizer -> customizer.customize(plain));
        return plain;
    }
}
