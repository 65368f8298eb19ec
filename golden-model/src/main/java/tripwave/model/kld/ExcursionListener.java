package tripwave.model.kld;

/** Hears of each excursion twice: as it starts and as it ends. */
public interface ExcursionListener {
  /** Called as an excursion starts. */
  default void alarm(long start) {}

  /** Called as an excursion ends. */
  void excursion(Excursion excursion);
}
