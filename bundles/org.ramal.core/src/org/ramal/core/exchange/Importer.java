package org.ramal.core.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ramal.core.result.Finding;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Reads one kind of file into a project. Contributed to {@code org.ramal.core.importers}. */
public interface Importer {
    /**
     * Adds the file's content to the request's system. It works on a copy, which is dropped when this throws.
     *
     * @return what was repaired, skipped or left for the designer to decide
     * @throws UserException naming the file, the place in it and the cause
     */
    List<Finding> read(Request request) throws IOException, UserException;

    /**
     * What the designer can decide about a file, such as the use of each layer. The workbench asks these beside its preview,
     * and passes the chosen answers as options.
     */
    default List<Question> questions(Request request) throws IOException, UserException {
        return List.of();
    }

    /**
     * One decision.
     *
     * @param detail what the file holds there
     * @param suggested the index of the likeliest answer
     */
    record Question(Text label, Text detail, List<Answer> answers, int suggested) {
        public Question {
            answers = List.copyOf(answers);
        }
    }

    /** An answer, as the option and value that it stands for. The option is empty for an answer that adds none. */
    record Answer(Text label, String option, String value) {}

    /** Thrown when the importer cannot go on until some of its questions are answered. */
    final class Undecided extends UserException {
        private static final long serialVersionUID = 1L;

        public Undecided(Text text) {
            super(text);
        }
    }

    /** What to read, and where to. Only Ramal implements it, and methods may be added. */
    interface Request {
        Path file();

        Project project();

        WaterSystem system();

        /** The values given for an option, such as {@code pipes-layer}; empty when there are none. */
        List<String> option(String name);

        /** @throws java.util.concurrent.CancellationException when the user has cancelled; call it in long loops */
        void checkCancelled();
    }
}
