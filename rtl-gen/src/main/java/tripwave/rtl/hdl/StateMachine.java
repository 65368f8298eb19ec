package tripwave.rtl.hdl;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * A controller that is in one of an enum's states. Each state is a register of its own, named after
 * it, so that asking for it costs no logic.
 *
 * @param <S> the states
 */
public final class StateMachine<S extends Enum<S>> {
  private final Map<S, Reg> flags;
  private final Map<S, Value> earlierConditions;

  StateMachine(Component m, S initial) {
    flags = new EnumMap<>(initial.getDeclaringClass());
    earlierConditions = new EnumMap<>(initial.getDeclaringClass());
    for (S state : initial.getDeclaringClass().getEnumConstants()) {
      String name = state.name().toLowerCase(Locale.ROOT);
      flags.put(state, m.register(name, Range.BIT, state == initial ? 1 : 0));
    }
  }

  /** Returns whether the machine is in a state. */
  public Value is(S state) {
    return flag(state);
  }

  /** Adds a transition. Of those that leave one state, the first whose condition holds is taken. */
  public StateMachine<S> go(S from, Value condition, S to) {
    Value earlier = earlierConditions.getOrDefault(from, Value.constant(0));
    earlierConditions.put(from, earlier.or(condition.requireBit()));
    if (from != to) {
      Value taken = is(from).and(condition).and(earlier.not());
      flag(from).when(taken, 0);
      flag(to).when(taken, 1);
    }
    return this;
  }

  /** Adds the transition that is taken when no earlier one from that state is. */
  public StateMachine<S> go(S from, S to) {
    return go(from, Value.constant(1), to);
  }

  private Reg flag(S state) {
    return Objects.requireNonNull(flags.get(state));
  }
}
