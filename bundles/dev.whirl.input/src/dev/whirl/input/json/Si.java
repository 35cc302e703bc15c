package dev.whirl.input.json;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The SI unit of a record component. It ends the JSON key: {@code length} with "m" becomes {@code length_m}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Si {
    String value();
}
