import java.io.*;
import java.lang.reflect.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import org.antlr.v4.runtime.*;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.neo4j.cypher.internal.expressions.*;
import org.neo4j.cypher.internal.parser.ast.AstParser;
import org.neo4j.cypher.internal.util.CypherExceptionFactory;

/**
 * Asks Neo4j's parser of the version of Cypher in its argument. It reads a query in Base64 from each line, and answers on one:
 * "invalid" if the grammar refuses it, "flawed" if a check of the tree does, and else "command", or "query" with
 * the variables and keys in it. It uses reflection because the constructors differ between releases.
 */
public class Judge {
  static String prefix;
  static String version;

  public static void main(String[] args) throws Exception {
    version = args[0];
    prefix = "org.neo4j.cypher.internal.parser.v" + version;
    var in = new BufferedReader(new InputStreamReader(System.in));
    var out = new PrintStream(new BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);
    for (String line; (line = in.readLine()) != null; ) {
      out.println(judge(new String(Base64.getDecoder().decode(line), StandardCharsets.UTF_8)));
    }
    out.flush();
  }

  static String judge(String query) throws Exception {
    if (!fitsGrammar(query)) return "invalid";
    Constructor<?> make = Class.forName(prefix + ".ast.factory.Cypher" + version + "AstParser").getConstructors()[0];
    var errors = Proxy.newProxyInstance(Judge.class.getClassLoader(), new Class<?>[] {CypherExceptionFactory.class},
        (self, method, arguments) -> new IllegalArgumentException());
    Object[] arguments = {query, errors, scala.Option.empty(), scala.collection.immutable.List$.MODULE$.empty(), false};
    var parser = (AstParser) make.newInstance(Arrays.copyOf(arguments, make.getParameterCount()));
    Object tree;
    try {
      var statements = parser.statements().statements();
      if (statements.size() != 1) return "invalid";
      tree = statements.head();
    } catch (RuntimeException e) {
      return "flawed";
    }
    var names = new TreeSet<String>();
    collect(tree, names);
    if (!(tree instanceof org.neo4j.cypher.internal.ast.Query) || names.contains("command")) return "command";
    return "query " + String.join(" ", names);
  }

  static boolean fitsGrammar(String query) throws Exception {
    Method lex = Class.forName(prefix + ".ast.factory.Cypher" + version + "AstLexer").getMethod("fromString", String.class, boolean.class);
    Class<?> type = Class.forName(prefix + ".Cypher" + version + "Parser");
    Constructor<?> make = type.getConstructor(TokenStream.class);
    Method start = type.getMethod("statements");
    for (var mode : List.of(PredictionMode.SLL, PredictionMode.LL)) {
      try {
        var parser = (Parser) make.newInstance(new CommonTokenStream((Lexer) lex.invoke(null, query, true)));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        parser.getInterpreter().setPredictionMode(mode);
        start.invoke(parser);
        return true;
      } catch (InvocationTargetException e) {
        if (!(e.getCause() instanceof ParseCancellationException)) return false;
      }
    }
    return false;
  }

  static void collect(Object node, Set<String> names) {
    if (node instanceof org.neo4j.cypher.internal.ast.CommandClause) names.add("command");
    if (node instanceof Variable v) names.add("variable:" + plain(v.name()));
    if (node instanceof PropertyKeyName k) names.add("key:" + plain(k.name()));
    if (node instanceof scala.collection.Iterable<?> items) {
      for (var i = items.iterator(); i.hasNext(); ) collect(i.next(), names);
    } else if (node instanceof scala.Product fields) {
      for (var i = fields.productIterator(); i.hasNext(); ) collect(i.next(), names);
    }
  }

  static String plain(String name) {
    return name.replaceAll("[^A-Za-z0-9_]", "?");
  }
}
