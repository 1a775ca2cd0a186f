package garage;

import dev.forecheck.validation.BlockingLookup;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

@Singleton
public class CarsByPlate implements BlockingLookup<String, Car> {
    @Override
    public Map<String, Car> loadBlocking(Set<String> plates) {
        return Car.<Car>stream("plate in ?1", plates).collect(Collectors.toMap(car -> car.plate, car -> car));
    }
}
