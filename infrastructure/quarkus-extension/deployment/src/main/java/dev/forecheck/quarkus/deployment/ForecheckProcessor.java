package dev.forecheck.quarkus.deployment;

import dev.forecheck.quarkus.internal.entities.SafeContext;
import io.quarkus.arc.deployment.AdditionalBeanBuildItem;
import io.quarkus.bootstrap.classloading.QuarkusClassLoader;
import io.quarkus.deployment.Capabilities;
import io.quarkus.deployment.Capability;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.builditem.FeatureBuildItem;
import io.quarkus.deployment.builditem.HotDeploymentWatchedFileBuildItem;

/** Registers the extension's feature and beans, and lets dev mode watch the message files. */
class ForecheckProcessor {
    /**
     * The beans of this package are registered by name, because their classes load only if Hibernate or Panache is
     * present.
     */
    private static final String ENTITIES = SafeContext.class.getPackageName();

    private static final String PANACHE = "io.quarkus.hibernate.reactive.panache.common.WithSessionOnDemand";

    @BuildStep
    FeatureBuildItem feature() {
        return new FeatureBuildItem("forecheck");
    }

    @BuildStep
    AdditionalBeanBuildItem entityLookups(Capabilities capabilities) {
        AdditionalBeanBuildItem.Builder beans =
                AdditionalBeanBuildItem.builder().addBeanClass(SafeContext.class);
        if (capabilities.isPresent(Capability.HIBERNATE_REACTIVE)) {
            beans.addBeanClass(ENTITIES + ".ReactiveUnits");
        }
        if (hasBlockingHibernate(capabilities)) {
            beans.addBeanClass(ENTITIES + ".OrmUnits");
        }
        if (hasHibernate(capabilities)) {
            beans.addBeanClass(ENTITIES + ".EntityQueries");
        }
        if (QuarkusClassLoader.isClassPresentAtRuntime(PANACHE)) {
            beans.addBeanClass(ENTITIES + ".PanacheSessions");
        }
        return beans.build();
    }

    @BuildStep
    HotDeploymentWatchedFileBuildItem messages() {
        return HotDeploymentWatchedFileBuildItem.builder()
                .setLocationPredicate(path -> path.matches("forecheck/messages(_\\w+)?\\.properties"))
                .build();
    }

    static boolean hasHibernate(Capabilities capabilities) {
        return capabilities.isPresent(Capability.HIBERNATE_REACTIVE) || hasBlockingHibernate(capabilities);
    }

    /**
     * Returns whether the application can use Hibernate ORM. A JDBC pool is required too, because Hibernate Reactive
     * brings Hibernate ORM along without one.
     */
    private static boolean hasBlockingHibernate(Capabilities capabilities) {
        return capabilities.isPresent(Capability.HIBERNATE_ORM) && capabilities.isPresent(Capability.AGROAL);
    }
}
