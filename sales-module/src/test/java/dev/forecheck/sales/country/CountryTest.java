package dev.forecheck.sales.country;

import static dev.forecheck.sales.Given.CUSTOMERS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.sales.SalesTest;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class CountryTest extends SalesTest {
    @Test
    void countriesAreThereAndReadOnly() {
        assertThat(api.get("/api/sales/countries?limit=1000").items("code")).hasSize(250);
        assertThat(api.get("/api/sales/countries/na").at("/name")).isEqualTo("Namibia");
        api.post("/api/sales/countries", "{code: 'XX', name: 'X'}").refused(405);
    }

    @ParameterizedTest
    @CsvSource({
        "uk, GB",
        "USA, US",
        "NA, NA",
        "germany, DE",
        "Côte d’Ivoire, CI",
        "Éire, IE",
        "[AT] Österreich, AT",
        "FR - France, FR",
        "FR-France, FR",
        "Japan (JPN), JP",
        "NZ New Zealand, NZ",
        "Guinea-Bissau (GW), GW"
    })
    void aCountryIsStoredAsItsCode(String typed, String code) {
        assertThat(api.get(CUSTOMERS + "/" + given.customer("country: '%s'", typed))
                        .at("/country"))
                .isEqualTo(code);
    }

    @Test
    void aMistypedCountryGetsASuggestion() {
        assertThat(api.post(CUSTOMERS, "{country: 'Germny'}").at("/errors/0/suggestions/0"))
                .isEqualTo("DE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"F", "XQ", "ITAX", "得国", "FR - Spain", "XX - Spain", "New Spain"})
    void neitherAShortTextNorACodeWithAnotherNameIsGuessedAt(String typed) {
        Answer refused = api.post(CUSTOMERS, "{code: 'A', name: 'A', country: '%s'}", typed)
                .refused("/country not_found");

        assertThat(refused.json().at("/errors/0/suggestions")).isEmpty();
    }

    @Test
    void aNulNeverReachesTheLookupOfCountries() {
        api.send("POST", CUSTOMERS, "{\"code\": \"A\", \"name\": \"A\", \"country\": \"\\u0000\"}")
                .refused("/country format");
    }

    @Test
    void aListIsFilteredByAnyNameOfTheCountry() {
        String word = key();
        String found = given.customer("name: 'A %s', country: 'GB'", word);
        given.customer("name: 'B %s'", word);

        assertThat(api.get(CUSTOMERS + "?country=uk&q=" + word).items("code")).containsExactly(found);
        assertThat(api.get(CUSTOMERS + "?country=Atlantis").items("code")).isEmpty();
    }

    @Test
    @Tag("slow")
    void aStoredRuleNamesCountriesAsTheyAreStored() {
        given.customer("country: 'GB'");
        String rule =
                "{code: 'new', resource: 'customers', field: 'country', check: 'oneOf', value: [%s], when: {field: 'country', equals: '%s'}}";

        Answer refused = api.post("/api/sales/rules?dryRun=true", rule, "'fr', 'Germany'", "UK")
                .refused("/value format", "/when/equals format");

        assertThat(refused.at("/errors/1/suggestions/0")).isEqualTo("GB");
        assertThat(api.post("/api/sales/rules?dryRun=true", rule, "'Germny'", "gb")
                        .expect(200)
                        .violations("warnings"))
                .containsExactly(" existing_records", "/value not_found");
    }
}
