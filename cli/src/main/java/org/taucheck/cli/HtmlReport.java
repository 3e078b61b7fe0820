package org.taucheck.cli;

final class HtmlReport {
    private HtmlReport() {}

    static String of(CheckReport r) {
        return r.summary();
    }
}
