package org.cytoscape.work;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Tunable {
  String description() default "";

  String longDescription() default "";

  String exampleStringValue() default "";

  String tooltip() default "";

  String context() default "both";

  String dependsOn() default "";

  String params() default "";

  String[] groups() default {};

  double gravity() default 999.0;

  boolean required() default false;

  boolean xorChildren() default false;

  String xorKey() default "";
}
