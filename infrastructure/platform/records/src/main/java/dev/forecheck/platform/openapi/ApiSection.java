package dev.forecheck.platform.openapi;

import org.eclipse.microprofile.openapi.models.OpenAPI;

/**
 * A CDI bean that adds routes to the OpenAPI document at startup. It is meant for routes that serve many resources,
 * which annotations cannot describe.
 */
public interface ApiSection {

    void describe(OpenAPI api);
}
