package bookshop;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.forecheck.validation.OnUpdate;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Warning;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record Basket(
        @NotBlank @Unique(Baskets.class) String name,
        @NotNull(groups = OnUpdate.class) @Nullable String reason,

        @JsonProperty("gift_note") @Size(max = 20, payload = Warning.class) @Nullable
        String giftNote,

        @NotEmpty List<@NotNull @Valid Item> items) {}
