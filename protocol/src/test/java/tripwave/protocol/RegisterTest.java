package tripwave.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.protocol.Register.Access;

/** A bitstream outlives its driver, so a register may be added but never moved. */
class RegisterTest {
  @Test
  void commonRegistersStayWhereTheyAre() {
    assertMap(CoreRegister.values(), "0 core, 1 item_bytes, 2 result_words", "3 busy", "", "", "");
    assertMap(
        ShellRegister.values(),
        "56 buffer_words, 57 max_payload",
        "58 faults, 59 dropped_words, 60 link_errors",
        "",
        "",
        "");
  }

  @Test
  void kldRegistersStayWhereTheyAre() {
    assertMap(
        KldRegister.values(),
        "4 sample_bits, 5 max_bins, 6 max_window, 7 max_period, 20 lanes",
        "17 alarm, 18 peak, 19 peak_age",
        "8 period, 9 window, 10 decimation, 11 bin_offset, 12 bin_scale, 13 top_bin",
        "14 threshold, 15 release, 16 trace",
        "");
  }

  @Test
  void icaRegistersStayWhereTheyAre() {
    assertMap(
        IcaRegister.values(),
        "4 sample_bits, 5 max_bins, 6 count_bits",
        "20 count, 21 total, 22 alarm, 23 peak",
        "8 source, 9 bin_offset, 10 bin_scale, 11 top_bin, 12 training, 13 memory, 14 span_bits",
        "15 threshold, 16 run_length, 17 trace",
        "18 bin, 19 add");
  }

  @Test
  void bocdRegistersStayWhereTheyAre() {
    assertMap(
        BocdRegister.values(),
        "4 cap, 5 models, 6 data_bits, 7 bands",
        "12 strays",
        "8 hazard, 9 sensitivity, 10 noise_floor, 11 timed",
        "",
        "");
  }

  @Test
  void eachRegisterOfADeviceHasItsOwnAddressAndASentence() {
    for (Register[] own :
        List.<Register[]>of(KldRegister.values(), IcaRegister.values(), BocdRegister.values())) {
      List<Register.Spec> all =
          Stream.<Register[]>of(CoreRegister.values(), own, ShellRegister.values())
              .flatMap(Arrays::stream)
              .map(Register::spec)
              .toList();
      assertThat(all).map(Register.Spec::address).doesNotHaveDuplicates();
      assertThat(all).allSatisfy(spec -> assertThat(spec.meaning()).endsWith("."));
    }
  }

  @Test
  void onlyConstantsAndStatusAreReadOnly() {
    assertThat(Access.values())
        .filteredOn(Access::isWritable)
        .containsExactly(Access.SETTING, Access.LIVE, Access.ACTION);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 63})
  void theFirstAndLastAddressesAreAllowed(int address) {
    assertThat(new Register.Spec(address, Access.LIVE, "").address()).isEqualTo(address);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 64})
  void anAddressBeyondThemIsRefused(int address) {
    assertThatThrownBy(() -> new Register.Spec(address, Access.LIVE, ""))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageEndingWith("address " + address);
  }

  @ParameterizedTest
  @CsvSource({"kld,0x00646C6B", "bocd,0x64636F62", "x2,0x3278", "'',0"})
  void aCoresNameIsSpelledFromTheLowByte(String name, int code) {
    assertThat(CoreRegister.codeOf(name)).isEqualTo(code);
    assertThat(CoreRegister.nameOf(code)).isEqualTo(name);
  }

  @Test
  void aNameThatIsNoiseStaysPrintable() {
    assertThat(CoreRegister.nameOf(0x8000_1B41)).isEqualTo("A???");
  }

  /** Takes the registers of each kind of access, in the order of {@link Access}. */
  private static void assertMap(Register[] registers, String... byAccess) {
    for (Access access : Access.values()) {
      List<String> found =
          Arrays.stream(registers)
              .filter(register -> register.spec().access() == access)
              .map(register -> register.spec().address() + " " + register.signalName())
              .toList();
      assertThat(String.join(", ", found))
          .as("%s", access)
          .isEqualTo(byAccess[Arrays.asList(Access.values()).indexOf(access)]);
    }
  }
}
