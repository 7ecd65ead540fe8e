import dk.brics.automaton.*;
import java.nio.file.*;
import java.util.*;

/** Prints the size of a file's DFA, and the milliseconds that determinizing took. */
public class Brics {
    public static void main(String[] arguments) throws Exception {
        Map<String, State> states = new HashMap<>();
        List<StatePair> epsilons = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of(arguments[0]))) {
            String[] parts = line.split(" ");
            State from = states.computeIfAbsent(parts[0], name -> new State());
            if (parts.length == 1) {
                from.setAccept(true);
                continue;
            }
            State to = states.computeIfAbsent(parts[1], name -> new State());
            if (parts[2].equals("0")) epsilons.add(new StatePair(from, to));
            else from.addTransition(new Transition((char) Integer.parseInt(parts[2]), to));
        }
        Automaton automaton = new Automaton();
        automaton.setInitialState(states.get("0"));
        automaton.addEpsilons(epsilons);
        automaton.setDeterministic(false);
        long start = System.nanoTime();
        automaton.determinize();
        double milliseconds = (System.nanoTime() - start) / 1e6;
        System.out.println(automaton.getNumberOfStates() + " " + milliseconds);
    }
}
