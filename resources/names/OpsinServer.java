import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import uk.ac.cam.ch.wwmm.opsin.NameToStructure;
import uk.ac.cam.ch.wwmm.opsin.OpsinResult;
import uk.ac.cam.ch.wwmm.opsin.OpsinWarning;

/**
 * Answers each line of its input, a name, with a line of cells: a mark, the extended SMILES, and
 * then the cause of a refusal or each warning. OPSIN's own command line leaves the warnings out.
 */
public class OpsinServer {
    public static void main(String[] arguments) throws Exception {
        BlockingQueue<String> names = new LinkedBlockingQueue<>();
        Thread listener = new Thread(new Runnable() {
            public void run() {
                listen(names);
            }
        });
        listener.setDaemon(true);
        listener.start();

        PrintStream out = new PrintStream(System.out, true, "UTF-8");
        NameToStructure opsin = NameToStructure.getInstance();
        out.println("opsin\t");
        while (true) {
            out.println(answer(opsin.parseChemicalName(names.take())));
        }
    }

    /** Ends the process when the caller goes, even if OPSIN is stuck on a name. */
    static void listen(BlockingQueue<String> names) {
        try (BufferedReader in =
                 new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            for (String name = in.readLine(); name != null; name = in.readLine()) {
                names.add(name);
            }
        } catch (IOException closed) {
            Runtime.getRuntime().halt(1);
        }
        Runtime.getRuntime().halt(0);
    }

    static String answer(OpsinResult result) {
        String smiles = result.getExtendedSmiles();
        StringBuilder line = new StringBuilder("opsin\t");
        if (smiles == null) {
            return line.append('\t').append(cell(result.getMessage())).toString();
        }
        line.append(smiles);
        for (OpsinWarning warning : result.getWarnings()) {
            line.append('\t').append(warning.getType()).append(' ');
            line.append(cell(warning.getMessage()));
        }
        return line.toString();
    }

    static String cell(String text) {
        return String.valueOf(text).replaceAll("\\s+", " ");
    }
}
