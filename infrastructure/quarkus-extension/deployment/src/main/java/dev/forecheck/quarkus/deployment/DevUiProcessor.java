package dev.forecheck.quarkus.deployment;

import dev.forecheck.quarkus.internal.devui.DryRuns;
import dev.forecheck.quarkus.internal.devui.ForecheckDevService;
import dev.forecheck.quarkus.internal.devui.LatestRuns;
import io.quarkus.arc.deployment.AdditionalBeanBuildItem;
import io.quarkus.deployment.IsLocalDevelopment;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.annotations.BuildSteps;
import io.quarkus.devui.spi.JsonRPCProvidersBuildItem;
import io.quarkus.devui.spi.page.CardPageBuildItem;
import io.quarkus.devui.spi.page.Page;
import io.quarkus.devui.spi.page.WebComponentPageBuilder;

/** Adds the extension's card and its JSON-RPC service to the Dev UI, in dev mode only. */
@BuildSteps(onlyIf = IsLocalDevelopment.class)
class DevUiProcessor {
    @BuildStep
    CardPageBuildItem card() {
        CardPageBuildItem card = new CardPageBuildItem();
        card.addPage(page("Models", "list-check", "models").dynamicLabelJsonRPCMethodName("getModelCount"));
        card.addPage(page("Latest runs", "clock-rotate-left", "runs"));
        card.addPage(page("Dry run", "flask", "dry-run"));
        return card;
    }

    @BuildStep
    JsonRPCProvidersBuildItem service() {
        return new JsonRPCProvidersBuildItem(ForecheckDevService.class);
    }

    @BuildStep
    AdditionalBeanBuildItem beans() {
        return new AdditionalBeanBuildItem(LatestRuns.class, DryRuns.class);
    }

    private static WebComponentPageBuilder page(String title, String icon, String component) {
        return Page.webComponentPageBuilder()
                .title(title)
                .icon("font-awesome-solid:" + icon)
                .componentLink("qwc-forecheck-" + component + ".js");
    }
}
