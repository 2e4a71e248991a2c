package org.ramal.core.result;

/** A piece of a solver's output or of a document. Only Ramal implements it. */
public interface Block {
    void accept(Visitor visitor);

    /** Renders blocks. A kind of block added later comes with a default that falls back on the kinds here. */
    interface Visitor {
        void heading(Heading heading);

        void paragraph(Paragraph paragraph);

        void figure(Figure figure);

        void table(Table table);

        void drawing(Drawing drawing);

        /** A report leaves it out. */
        default void advice(Advice advice) {}

        /** It has no place in the running text, which lists it. */
        default void attachment(Attachment attachment) {}

        default void picture(Picture picture) {
            paragraph(new Paragraph(picture.caption(), Paragraph.Style.NOTE));
        }
    }
}
