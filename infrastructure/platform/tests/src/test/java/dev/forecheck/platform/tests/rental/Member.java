package dev.forecheck.platform.tests.rental;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.erasure.Personal;
import dev.forecheck.platform.resource.Code;
import dev.forecheck.platform.resource.Day;
import dev.forecheck.platform.resource.Default;
import dev.forecheck.platform.resource.Money;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Text;
import dev.forecheck.platform.storage.Folded;
import dev.forecheck.platform.storage.Listed;
import dev.forecheck.platform.storage.Searched;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import jakarta.inject.Singleton;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.time.LocalDate;

/** A member has a folded unique field (the e-mail), an unfolded one (the card), and a reference to another member. */
@Entity
@Table(schema = Shop.NAME, name = "members")
public class Member extends ShopRecord {
    public String code;

    @Personal
    @Listed
    @Searched
    public String name;

    @Personal
    @Listed
    @Searched
    public String email;

    @Folded("email")
    String foldedEmail;

    String card;

    @Personal
    String phone;

    @Personal
    public String address;

    @Listed
    public String city;

    @Listed
    @Searched
    public String region;

    String note;

    @Listed
    public String sponsor;

    @Personal
    LocalDate birthDate;

    LocalDate joinDate;

    @Personal(replacement = "0")
    Integer visits;

    @Listed
    BigDecimal deposit;

    @Listed
    public boolean banned;

    @Override
    public String key() {
        return code;
    }

    public record Input(
            @NotBlank @Code @Unique(entity = Member.class) String code,
            @NotBlank @Text String name,
            @Text @Email @Unique(entity = Member.class) String email,
            @Text @Unique(entity = Member.class) String card,
            @Text String phone,
            @Text String address,
            @Text String city,
            @Text String region,
            @Text String note,
            @Code @Exists(entity = Member.class) String sponsor,
            @Day LocalDate birthDate,
            @Day LocalDate joinDate,
            Integer visits,
            @Money BigDecimal deposit,
            @Default("false") Boolean banned)
            implements RecordInput {}

    @Singleton
    static class Members extends Resource<Member, Input> {
        Members(Contexts contexts) {
            super(contexts, "members", Member.class, Input.class);
        }
    }
}
