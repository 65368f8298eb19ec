package tripwave.bench;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** What a benchmark does, in a user's words. {@code %s} stands for its parameter. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Does {
  String value();
}
