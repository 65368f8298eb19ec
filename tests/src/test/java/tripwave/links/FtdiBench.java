package tripwave.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tripwave.driver.Link;
import tripwave.driver.Links;
import tripwave.model.kld.KldSizes;

/** A double of libftdi1 in place of the real one, and the FT245 model behind its chip FT1TEST. */
final class FtdiBench implements Bench {
  static final String PROPERTY = "tripwave.libftdi";

  /** An FT232H whose EEPROM selects the FIFO, as a line of the double's list. */
  static final String BOARD = "6014 FT1TEST 0011 free";

  private final Path folder;
  private final Process model;
  private final RandomAccessFile power;
  private final RandomAccessFile usb;

  /** Starts the model, with {@code chips} on the bus. The double's source says how to list one. */
  FtdiBench(Path folder, List<String> model, String... chips) throws Exception {
    this.folder = folder;
    Files.write(folder.resolve("chips"), List.of(chips));
    Files.createFile(folder.resolve("opened"));
    System.setProperty(PROPERTY, Rigs.library("libftdi_double.c", folder).toString());
    this.model = Rigs.behindPipes(model, folder.resolve("usb_in"), folder.resolve("usb_out"));
    // While these are open, the model outlives each host.
    power = new RandomAccessFile(folder.resolve("usb_in").toFile(), "rw");
    usb = new RandomAccessFile(folder.resolve("usb_out").toFile(), "r");
  }

  /** Returns the serial numbers of the chips that were opened, and so reset. */
  List<String> opened() throws IOException {
    return Files.readAllLines(folder.resolve("opened"));
  }

  Process model() {
    return model;
  }

  @Override
  public Link open() {
    return Links.open("ftdi:");
  }

  @Override
  public KldSizes sizes() {
    return Rigs.NARROW;
  }

  @Override
  public void finish() throws Exception {
    power.close();
    assertThat(Rigs.finish(model)).isPositive();
  }

  @Override
  public void close() {
    System.clearProperty(PROPERTY);
    model.toHandle().destroyForcibly();
    try {
      power.close();
      usb.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
