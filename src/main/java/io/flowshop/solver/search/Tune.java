package io.flowshop.solver.search;

final class Tune {
    static double get(String name, double otherwise) {
        String value = System.getProperty("t." + name);
        return value == null ? otherwise : Double.parseDouble(value);
    }
}
