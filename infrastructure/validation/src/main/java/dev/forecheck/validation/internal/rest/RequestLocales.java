package dev.forecheck.validation.internal.rest;

import io.quarkus.hibernate.validator.runtime.locale.LocaleResolversWrapper;
import io.quarkus.runtime.LocalesBuildTimeConfig;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hibernate.validator.spi.messageinterpolation.LocaleResolverContext;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;

/**
 * Chooses the locale of Hibernate Validator's messages as Quarkus does, provided that this matches a language that the
 * client asked for.
 */
@Singleton
class RequestLocales {
    private final Instance<LocaleResolversWrapper> resolver;
    private final SupportedLocales supported;

    private record SupportedLocales(Set<Locale> getSupportedLocales, Locale getDefaultLocale)
            implements LocaleResolverContext {}

    RequestLocales(@Any Instance<LocaleResolversWrapper> resolver, LocalesBuildTimeConfig config) {
        this.resolver = resolver;
        Locale fallback = config.defaultLocale().orElse(Locale.getDefault());
        Set<Locale> all = new HashSet<>(config.locales());
        all.add(fallback);
        this.supported = new SupportedLocales(all, fallback);
    }

    /**
     * Returns the locale for Hibernate Validator's messages in this request.
     *
     * @param libraryLocale the language of this library's own messages in the response
     */
    Locale choose(Locale libraryLocale, ResteasyReactiveRequestContext http) {
        if (ValidatedMethods.currentRequest() != http
                || !resolver.isResolvable()
                || !libraryLocale.equals(ValidatedMethods.language(http))) {
            return libraryLocale;
        }
        Locale quarkus = resolver.get().resolve(supported);
        String header = String.valueOf(http.getHttpHeaders().getHeaderString(HttpHeaders.ACCEPT_LANGUAGE));
        List<String> wanted = Arrays.stream(header.toLowerCase(Locale.ROOT).split(",", -1))
                .map(range -> range.strip().split("[^a-z]", -1)[0])
                .toList();
        boolean onlyLibraryLocaleRequested =
                wanted.contains(libraryLocale.getLanguage()) && !wanted.contains(quarkus.getLanguage());
        return onlyLibraryLocaleRequested && quarkus.equals(supported.getDefaultLocale()) ? libraryLocale : quarkus;
    }
}
