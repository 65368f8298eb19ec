package tripwave.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlagNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Give `format` cu8 and `skipBytes`. | Give --format cu8 and --skip-bytes.
          `header` false reads it as data    | --no-header reads it as data
          `dayFirst` true reads it so        | --dates dmy reads it so
          the column `price$1` is `odd`      | the column `price$1` is `odd`
          """)
  void settingsBecomeFlags(String library, String commandLine) {
    assertThat(FlagNames.in(library)).isEqualTo(commandLine);
  }
}
