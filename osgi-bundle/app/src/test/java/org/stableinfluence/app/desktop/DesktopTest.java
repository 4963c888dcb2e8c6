package org.stableinfluence.app.desktop;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a class, named {@code ...IT}, whose tests take a {@link Desktop} as a parameter. All share
 * one start of Cytoscape. Each test begins in an empty session, and fails if an exception of the
 * app's reaches the log.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfEnvironmentVariable(named = "CYTOSCAPE_HOME", matches = ".+")
@EnabledOnOs(OS.LINUX)
@ExtendWith(DesktopExtension.class)
public @interface DesktopTest {
  /** If false, the networks are only deleted. That is much quicker, but the app's styles stay. */
  boolean newSession() default true;
}
