package dev.lasker.lang.commands.session;

import java.util.List;
import java.util.Optional;

/** The help on a keyword or an operator. The example runs in a new session. */
record Topic(List<String> words, String form, String help, String example) {
  static final List<Topic> ALL =
      List.of(
          new Topic(
              List.of("ring", "ZZ", "QQ", "GF", "integer"),
              "R = ZZ[x,y]  or  ring R = integer,(x,y),dp",
              "Declares a ring and makes it the basering. The coefficients are `ZZ`, `QQ`, `GF(p)`, `ZZ/n`, or a field with parameters such as `QQ(t)`. Singular's spellings are `integer`, `0`, `p`, `(integer,n)` and `(0,t)`.",
              "ring R = (0,t),(x,y),lp\n(x + t*y)^2 / t"),
          new Topic(
              List.of("orderings", "lp", "dp", "Dp", "wp", "Wp"),
              "lp, dp, Dp, wp(weights), Wp(weights), c, C",
              "The third part of a ring's declaration: lexicographic, degree reverse lexicographic, degree lexicographic, and the last two with weights. Blocks go in brackets. With `c` the first entry of a vector is the largest, and with `C`, the default, the last.",
              "ring R = 0,(t,x,y),(c,lp(1),dp)\nlead(t + x^5)"),
          new Topic(
              List.of("qring"),
              "qring Q = I  or  Q = R/I",
              "Declares the quotient of a ring by an ideal, and makes it the basering. Its values are always reduced.",
              "Q = ZZ[x]/<x^2 + 5>\n(1 + x)(1 - x)"),
          new Topic(
              List.of("setring", "basering"),
              "setring R",
              "Makes R the basering, which is also called `basering`. A name that holds a ring's value is visible only in that ring; `imap` and `fetch` carry values across.",
              "R = ZZ[x]\nf = x + 1\nS = QQ[y]\nsetring R\nf"),
          new Topic(
              List.of("operators", "in", "div", "mod", "+", "-", "*", "/", ":", "∩", "==", "<="),
              "+  -  *  /  ^  div  mod  :  ∩  ==  !=  <=  in  &&  ||  !",
              "On ideals and modules, `:` is the quotient, `∩` the intersection, `==` equality as modules, `<=` containment and `in` membership. `/` is exact, and `div` and `mod` divide with remainder.",
              "R = ZZ[x]\n2x in <2> ∩ <x>"),
          new Topic(
              List.of("def"),
              "name = value  or  def name = value  or  TYPE name = values",
              "Gives a value a name. A name that is declared with a type word converts whatever it is given to that type.",
              "R = ZZ[x]\nideal I = 2, x\nJ = I^2\nJ"),
          new Topic(
              List.of("if", "else"),
              "if (condition) { ... } else { ... }",
              "Runs the first block if the condition is true or a nonzero int, and otherwise the second.",
              "if (7 mod 2 == 1) { \"odd\" } else { \"even\" }"),
          new Topic(
              List.of("for", "while", "break", "continue"),
              "for i in 1..n { ... }  or  for (start; condition; step) { ... }  or  while (condition) { ... }",
              "Repeats a block. After `in` stands a range, `[2,3,5]`, a list, an ideal or a decomposition. `break` leaves the loop, and `continue` goes on to its next round.",
              "n = 1\nfor i in 1..20 { n = n*i }\nn"),
          new Topic(
              List.of("proc", "return", "export", "keepring"),
              "proc name(TYPE a, b, list #) { ... return(value) }",
              "Declares a procedure. Types are optional, and `#` takes any further arguments. Its names and its basering end with the call, unless `export` or `keepring` keeps them.",
              "proc square(f) { return(f^2) }\nsquare(12)"),
          new Topic(
              List.of("kill"),
              "kill name, ...",
              "Forgets names. A ring takes its values with it.",
              "n = 1\nkill n\ndefined(n)"),
          new Topic(List.of("_"), "_", "The last value shown.", "6*7\n_ + 1"),
          new Topic(
              List.of("LIB", "option", "short", "quit", "exit"),
              "LIB \"primdec.lib\"  or  option(redSB)  or  short = 0  or  quit",
              "Accepted so that Singular's scripts run. All commands are there without a library, and bases are always reduced. `quit` ends the script or cell.",
              "LIB \"primdec.lib\";\noption(redSB);\n1 + 1;"));

  static Optional<Topic> about(String word) {
    return ALL.stream().filter(topic -> topic.words().contains(word)).findFirst();
  }
}
