package dev.forecheck.platform.tests.rental;

import dev.forecheck.platform.resource.Code;
import dev.forecheck.platform.resource.Day;
import dev.forecheck.platform.resource.Default;
import dev.forecheck.platform.resource.DefaultOfToday;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Text;
import dev.forecheck.platform.storage.Folded;
import dev.forecheck.platform.storage.Listed;
import dev.forecheck.platform.storage.Searched;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Loaded;
import dev.forecheck.validation.Unique;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** A rental has lines, a computed total, a generated key, a life cycle, and every kind of reference. */
@Entity
@Table(schema = Shop.NAME, name = "rentals")
public class Rental extends ShopRecord {
    String number;

    @Listed
    @Searched
    public String member;

    String reference;

    @Folded({"reference", "member"})
    String foldedReference;

    @Listed
    public String guarantor;

    String receiptTo;

    @Listed
    LocalDate startDate;

    @Listed
    LocalDate dueDate;

    LocalDate collectedDate;

    @Listed
    @Enumerated(EnumType.STRING)
    public Status status;

    @ElementCollection(fetch = FetchType.EAGER)
    @CollectionTable(schema = Shop.NAME, name = "rental_lines", joinColumns = @JoinColumn(name = "rental_key"))
    @OrderColumn(name = "line_index")
    public List<Line> lines;

    BigDecimal total;

    @Override
    public String key() {
        return number;
    }

    public enum Status {
        DRAFT,
        BOOKED,
        OUT,
        RETURNED,
        CANCELLED
    }

    @Embeddable
    public static class Line {
        public String tool;
        public Integer quantity;
        BigDecimal rate;
        BigDecimal discount;
    }

    public record Input(
            @Code @Unique(entity = Rental.class) String number,
            @NotBlank @Code @Exists(entity = Member.class) String member,

            @Text @Unique(entity = Rental.class, scope = "member")
            String reference,

            @Code @Exists(entity = Member.class, where = "banned = false")
            String guarantor,

            @Text @Exists(entity = Member.class, field = "email")
            String receiptTo,

            @Day @DefaultOfToday LocalDate startDate,
            @Day LocalDate dueDate,
            @Day LocalDate collectedDate,
            Status status,
            @NotEmpty @Size(max = Input.MOST_LINES) List<@NotNull @Valid LineInput> lines)
            implements RecordInput {
        static final int MOST_LINES = 1000;

        /** Returns the lines that rules may look at. Nothing is looked up in a list that is too long. */
        List<LineInput> checkedLines() {
            return lines == null || lines.size() > MOST_LINES ? List.of() : lines;
        }
    }

    public record LineInput(
            @NotBlank @Code @Exists(entity = Tool.class) String tool,
            @NotNull @Min(1) Integer quantity,

            @Digits(integer = 6, fraction = 4) @DefaultOfToday
            BigDecimal rate,

            @Default("0") @DecimalMax("1") @Digits(integer = 1, fraction = 6)
            BigDecimal discount) {

        /** Returns the line's own rate or else its tool's, and null if the tool is unknown. */
        BigDecimal rateOrDefault(Loaded loaded) {
            Tool known = rate == null ? loaded.foundEntities(Tool.class).get(tool) : null;
            return known == null ? rate : known.rate;
        }
    }
}
