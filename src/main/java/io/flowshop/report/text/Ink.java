package io.flowshop.report.text;

import io.flowshop.text.Screen;

/** A terminal's colour or emphasis. It only repeats what the characters already say. */
record Ink(String code) {
    static final Ink NONE = new Ink("");
    static final Ink BOLD = new Ink("1");
    static final Ink FAINT = new Ink("2");
    static final Ink ALARM = new Ink("1;31");
    static final Ink LATE = new Ink("38;5;231;48;5;124");

    /** Light backgrounds that stay apart for colour-blind readers. */
    private static final int[] JOB_BACKGROUNDS = {110, 186, 72, 217, 153, 143, 183};

    static Ink ofJob(int index) {
        return new Ink("38;5;16;48;5;" + JOB_BACKGROUNDS[index % JOB_BACKGROUNDS.length]);
    }

    String on(Screen screen, String text) {
        return screen.colour() && !code.isEmpty() ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
    }
}
