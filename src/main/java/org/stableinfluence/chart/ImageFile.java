package org.stableinfluence.chart;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.function.Supplier;
import org.stableinfluence.format.OutputFile;
import org.stableinfluence.model.BadInputException;

/** A file for a figure: SVG or PNG, as its name says. */
public final class ImageFile {
  private final OutputFile file;
  private final boolean svg;

  private ImageFile(OutputFile file, boolean svg) {
    this.file = file;
    this.svg = svg;
  }

  /** Checks the name, and that the file can be written and is none of the inputs. */
  public static ImageFile at(Path path, Collection<Path> inputs) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".svg") && !name.endsWith(".png")) {
      throw new BadInputException(
          "Cannot tell what kind of image " + path + " is to be. End its name in .svg or .png.");
    }
    return new ImageFile(OutputFile.at(path, inputs), name.endsWith(".svg"));
  }

  public boolean isSvg() {
    return svg;
  }

  public void write(Figure figure) {
    write(figure::svg, figure::png);
  }

  /** Makes only the kind of image that is needed. */
  public void write(Supplier<String> asSvg, Supplier<byte[]> asPng) {
    if (svg) {
      file.write(out -> out.write(asSvg.get()));
    } else {
      file.writeBytes(out -> out.write(asPng.get()));
    }
  }
}
