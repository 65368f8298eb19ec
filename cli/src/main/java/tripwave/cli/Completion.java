package tripwave.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the release's completion script, for bash and zsh. */
public final class Completion {
  private Completion() {}

  /** Takes the file to write. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    CommandLine all = new CommandLine(CommandSpec.create().name("tripwave"));
    for (Commands.Entry entry : Commands.TABLE) {
      all.addSubcommand(entry.name(), entry.load());
    }
    Files.writeString(Path.of(args[0]), AutoComplete.bash("tripwave", all));
  }
}
