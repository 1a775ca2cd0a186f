package garage;

import dev.forecheck.validation.RulesFromMapping;

@RulesFromMapping(Car.class)
public record CarInput(String plate, Long ownerId) {}
