package dev.forecheck.platform.openapi;

import org.eclipse.microprofile.openapi.models.OpenAPI;

/** A CDI bean that describes routes which serve many resources, and so cannot be described by annotations. */
public interface ApiSection {

    void describe(OpenAPI api);
}
