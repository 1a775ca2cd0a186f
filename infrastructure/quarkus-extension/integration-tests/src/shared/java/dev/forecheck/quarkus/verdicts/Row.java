package dev.forecheck.quarkus.verdicts;

import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;

@MappedSuperclass
public abstract class Row {
    @Id
    @GeneratedValue
    public Long id;
}
