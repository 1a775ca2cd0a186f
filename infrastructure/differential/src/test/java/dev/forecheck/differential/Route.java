package dev.forecheck.differential;

import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.forecheck.validation.Validated;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a resource declares, so that both sides take it from one source. */
record Route(String path, JavaType body, @Nullable Class<?> view, Class<?>[] groups, boolean hasTwins) {
    static Route of(Class<? extends Keeper<?>> resource) {
        Method post = Arrays.stream(resource.getMethods())
                .filter(method -> method.isAnnotationPresent(POST.class) && !method.isAnnotationPresent(Path.class))
                .findFirst()
                .orElseThrow();
        JsonView view = post.getParameters()[0].getAnnotation(JsonView.class);
        TypeFactory types = TypeFactory.defaultInstance();
        return new Route(
                "/" + resource.getAnnotation(Path.class).value(),
                types.findTypeParameters(types.constructType(resource), Keeper.class)[0],
                view == null ? null : view.value()[0],
                post.getAnnotation(Validated.class).groups(),
                Endpoint.class.isAssignableFrom(resource));
    }
}
