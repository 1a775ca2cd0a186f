package dev.forecheck.quarkus.verdicts;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.forecheck.validation.Unique;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.persistence.UniqueConstraint;

/** Its label is unique within its rack, and its seal among the jars that are full. */
@Entity
@Table(uniqueConstraints = @UniqueConstraint(columnNames = {"rack_id", "label"}))
public class Jar extends Row {
    @Unique(scope = "rack")
    public String label;

    @Unique(where = "filled")
    public String seal;

    public boolean filled;

    @ManyToOne(fetch = FetchType.LAZY)
    @JsonIgnore
    public Rack rack;
}
