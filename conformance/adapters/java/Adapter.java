import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Asks javac's parser. Each text gets a file of its own, and one task parses them all. */
public class Adapter {
    static final String HEAD = "class C { Object field = ";
    static final Pattern NUMBER_START = Pattern.compile("[-+]?[0-9.]");
    static final Pattern OUT_OF_RANGE = Pattern.compile("too\\.(large|small)");

    /** A text, as the initial value of a field, and what javac makes of it. */
    static class Question extends SimpleJavaFileObject {
        final String text;
        boolean malformed;
        boolean outOfRange;
        String reply = error("syntax");

        Question(String text) {
            super(URI.create("string:///C.java"), Kind.SOURCE);
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return HEAD + text + "; }";
        }
    }

    public static void main(String[] args) throws IOException {
        String input = new String(System.in.readAllBytes(), StandardCharsets.UTF_8);
        List<Question> all = input.lines().map(Question::new).toList();
        List<Question> asked = all.stream().filter(q -> NUMBER_START.matcher(q.text).lookingAt()).toList();
        if (!asked.isEmpty()) {
            ask(asked);
        }
        StringBuilder output = new StringBuilder();
        for (Question question : all) {
            boolean tooLong = question.text.getBytes(StandardCharsets.UTF_8).length > 65536;
            output.append(tooLong ? error("limit") : question.reply).append('\n');
        }
        System.out.print(output);
    }

    static void ask(List<Question> questions) throws IOException {
        List<String> options = List.of("-proc:none", "-Xmaxerrs", String.valueOf(Integer.MAX_VALUE));
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, Adapter::note, options, null, questions);
        SourcePositions positions = Trees.instance(task).getSourcePositions();
        int index = 0;
        for (CompilationUnitTree unit : task.parse()) {
            Question question = questions.get(index++);
            if (!question.malformed) {
                question.reply = reply(question, unit, positions);
            }
        }
    }

    static void note(Diagnostic<? extends JavaFileObject> diagnostic) {
        if (diagnostic.getKind() != Diagnostic.Kind.ERROR) {
            return;
        }
        Question question = (Question) diagnostic.getSource();
        if (OUT_OF_RANGE.matcher(diagnostic.getCode()).find()) {
            question.outOfRange = true;
        } else {
            question.malformed = true;
        }
    }

    static String reply(Question question, CompilationUnitTree unit, SourcePositions positions) {
        ClassTree type = (ClassTree) unit.getTypeDecls().get(0);
        ExpressionTree whole = ((VariableTree) type.getMembers().get(0)).getInitializer();
        ExpressionTree operand = switch (whole.getKind()) {
            case UNARY_MINUS, UNARY_PLUS -> ((UnaryTree) whole).getExpression();
            default -> whole;
        };
        if (operand.getKind() == Tree.Kind.ERRONEOUS && question.outOfRange) {
            return error("overflow");
        }
        boolean fillsText = positions.getEndPosition(unit, whole) == HEAD.length() + question.text.length();
        if (fillsText && operand instanceof LiteralTree literal) {
            return number(literal.getValue(), whole.getKind() == Tree.Kind.UNARY_MINUS);
        }
        return error("syntax");
    }

    static String number(Object value, boolean negate) {
        if (value instanceof Integer n) {
            return integer("int", negate ? -n : n);
        }
        if (value instanceof Long n) {
            return integer("long", negate ? -n : n);
        }
        if (value instanceof Float size) {
            float x = negate ? -size : size;
            return floating("float", Float.toString(x), "%08X".formatted(Float.floatToRawIntBits(x)));
        }
        double size = (Double) value;
        double x = negate ? -size : size;
        return floating("double", Double.toString(x), "%016X".formatted(Double.doubleToRawLongBits(x)));
    }

    static String integer(String type, long value) {
        return "{\"type\":\"%s\",\"value\":\"%s\"}".formatted(type, value);
    }

    static String floating(String type, String value, String bits) {
        return "{\"type\":\"%s\",\"value\":\"%s\",\"bits\":\"0x%s\"}".formatted(type, value, bits);
    }

    static String error(String kind) {
        return "{\"error\":\"" + kind + "\"}";
    }
}
