package tripwave.model.ica;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BoxJoinerTest {
  private static final int FRAME = 16;
  private static final EventKind CELLS = new EventKind(Feature.SPECTRUM, FRAME, false);

  private final List<Box> boxes = new ArrayList<>();

  @Test
  void touchingCellsMakeOneBoxAndSingleFramesNone() {
    draw(
        new BoxRule(2, 0),
        "##...##.......##",
        ".##.##......##..",
        "..###.....#.....",
        "................",
        "..###...........");
    assertThat(boxes).containsExactly(new Box(0, 3 * FRAME, 0, 7, 9, 11));
  }

  @Test
  void boxesAtOneFrequencyJoinAcrossTheGapAndNoFurther() {
    draw(
        new BoxRule(2, 2 * FRAME),
        "##........##....",
        "##........##....",
        "................",
        "................",
        "##..............",
        "##........##....",
        "..........##....");
    assertThat(boxes)
        .containsExactly(
            new Box(0, 2 * FRAME, 10, 12, 9, 4),
            new Box(0, 6 * FRAME, 0, 2, 9, 8),
            new Box(5 * FRAME, 7 * FRAME, 10, 12, 9, 4));
  }

  @Test
  void aLastingCarrierHoldsNoOtherBoxBack() {
    BoxJoiner joiner = new BoxJoiner(CELLS, 0, 1, new BoxRule(2, FRAME), boxes::add);
    for (long frame = 0; frame < 6; frame++) {
      assertThat(boxes).isEmpty();
      joiner.run(frame * FRAME, frame * FRAME + 2, 9);
      if (frame < 2) {
        joiner.run(frame * FRAME + 10, frame * FRAME + 12, 8);
      }
    }
    assertThat(boxes).containsExactly(new Box(0, 2 * FRAME, 10, 12, 8, 4));
  }

  @Test
  void anOpenRunOfSamplesKeepsItsBoxOpen() {
    BoxJoiner joiner =
        new BoxJoiner(EventKind.of(Feature.POWER), 1000, 3, new BoxRule(1, 10), boxes::add);
    joiner.alarm(0);
    joiner.run(0, 5, 7);
    joiner.settle(1017);
    joiner.alarm(15);
    joiner.settle(1400);
    joiner.run(15, 500, 8);
    joiner.alarm(511);
    joiner.run(511, 520, 6);
    joiner.settle(1533);
    assertThat(boxes)
        .containsExactly(new Box(1000, 1500, 0, 1, 8, 490), new Box(1511, 1520, 0, 1, 6, 9));
  }

  private void draw(BoxRule rule, String... frames) {
    BoxJoiner joiner = new BoxJoiner(CELLS, 0, 1, rule, boxes::add);
    for (int frame = 0; frame < frames.length; frame++) {
      for (Matcher run = Pattern.compile("#+").matcher(frames[frame]); run.find(); ) {
        joiner.run((long) frame * FRAME + run.start(), (long) frame * FRAME + run.end(), 9);
      }
    }
    joiner.settle(Long.MAX_VALUE);
  }
}
