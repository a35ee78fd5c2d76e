import com.sun.tools.javac.file.JavacFileManager;
import com.sun.tools.javac.parser.Scanner;
import com.sun.tools.javac.parser.ScannerFactory;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import java.net.URI;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** Prints the length of each line's first token, or -1 if javac's tokeniser rejects it. */
public class Ends {
    static boolean rejected;

    public static void main(String[] args) throws java.io.IOException {
        Context context = new Context();
        JavacFileManager.preRegister(context);
        Log log = Log.instance(context);
        // The log takes a position only while it has a file.
        log.useSource(new SimpleJavaFileObject(URI.create("string:///text"), JavaFileObject.Kind.SOURCE) {});
        new Log.DiscardDiagnosticHandler(log) {
            @Override
            public void report(JCDiagnostic diagnostic) {
                rejected = true;
            }
        };
        StringBuilder output = new StringBuilder();
        for (String line : new String(System.in.readAllBytes()).split("\n")) {
            rejected = false;
            Scanner scanner = ScannerFactory.instance(context).newScanner(line + " ", false);
            scanner.nextToken();
            int end = scanner.token().endPos;
            output.append(rejected || splitsDigits(line, end) ? -1 : end).append('\n');
        }
        System.out.print(output);
    }

    /** javac ends 09 and 0b12 before the bad digit, and leaves the error to its parser. */
    static boolean splitsDigits(String line, int end) {
        return end < line.length() && line.substring(end - 1, end + 1).matches("[0-9]{2}");
    }
}
