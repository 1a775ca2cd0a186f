package dev.forecheck.quarkus.verdicts;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.forecheck.validation.Unique;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** Has a unique column of each type. Some get their real type in the script {@code verdicts-*.sql}. */
@Entity
public class Cell extends Row implements Write {
    @Unique
    @Column(unique = true)
    public String plain;

    @Unique
    @Column(unique = true)
    public String caseless;

    @Unique
    @Column(unique = true)
    public String accentless;

    @Unique
    @Column(unique = true)
    public String padded;

    @Unique
    @Column(unique = true)
    @Convert(converter = Trimming.class)
    public String trimmed;

    @Unique
    @Column(unique = true)
    @ColumnTransformer(write = "upper(?)")
    public String shouted;

    @Unique
    @Column(unique = true)
    @Convert(converter = MailAsText.class)
    public Mail mail;

    @Unique
    @Column(unique = true)
    public Character letter;

    @Unique
    @Column(unique = true)
    public byte[] bytes;

    @Unique
    @Column(unique = true)
    public Short small;

    @Unique
    @Column(unique = true)
    public Long large;

    @Unique
    @Column(unique = true)
    public BigDecimal price;

    @Unique
    @Column(unique = true)
    public BigDecimal cents;

    @Unique
    @Column(unique = true)
    public Double rough;

    @Unique
    @Column(unique = true)
    public Double fine;

    @Unique
    @Column(unique = true)
    public Boolean flag;

    @Unique
    @Column(unique = true)
    public UUID token;

    @Unique
    @Column(unique = true)
    public LocalDate birthday;

    @Unique
    @Column(unique = true)
    public LocalTime alarm;

    @Unique
    @Column(unique = true)
    public LocalDateTime wholeSecond;

    @Unique
    @Column(unique = true)
    public Instant moment;

    @Unique
    @Column(unique = true)
    public Instant zoneless;

    @Unique
    @Column(unique = true)
    public OffsetDateTime shifted;

    @Unique
    @Column(unique = true)
    public Duration span;

    @Unique
    @Column(unique = true)
    @Enumerated(EnumType.STRING)
    public Size byName;

    @Unique
    @Column(unique = true)
    public Size byOrdinal;

    @Unique
    @Column(unique = true)
    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.NAMED_ENUM)
    public Size byType;

    public enum Size {
        S,
        M,
        L,
        XL
    }

    public record Mail(@JsonValue String address) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        public Mail {}
    }

    @Converter
    public static class Trimming implements AttributeConverter<String, String> {
        @Override
        public String convertToDatabaseColumn(String text) {
            return text == null || text.isBlank() ? null : text.strip().toLowerCase(Locale.ROOT);
        }

        @Override
        public String convertToEntityAttribute(String stored) {
            return stored;
        }
    }

    @Converter
    public static class MailAsText implements AttributeConverter<Mail, String> {
        @Override
        public String convertToDatabaseColumn(Mail mail) {
            return mail == null ? null : mail.address().replace(".", "");
        }

        @Override
        public Mail convertToEntityAttribute(String stored) {
            return stored == null ? null : new Mail(stored);
        }
    }
}
