package org.taucheck.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A finite list of sites, in the order in which they are checked. */
public final class Region {
    private final List<Site> sites;

    private Region(List<Site> sites) {
        this.sites = List.copyOf(sites);
    }

    /** Returns exactly these sites. */
    public static Region of(List<Site> sites) {
        return new Region(sites);
    }

    /**
     * Returns the box between two corners, both included. The first axis changes slowest.
     *
     * @throws IllegalArgumentException if the corners differ in dimension
     */
    public static Region box(Site first, Site last) {
        if (first.dimension() != last.dimension()) {
            throw new IllegalArgumentException("the corners " + first + " and " + last + " differ in dimension");
        }
        List<Site> sites = List.of(first);
        for (int axis = 0; axis < first.dimension(); axis++) {
            List<Site> wider = new ArrayList<>();
            for (Site site : sites) {
                for (long coordinate = first.get(axis); coordinate <= last.get(axis); coordinate++) {
                    wider.add(site.with(axis, (int) coordinate));
                }
            }
            sites = wider;
        }
        return new Region(sites);
    }

    /** Returns the sites of this region that meet a condition. */
    public Region where(Predicate<Site> condition) {
        return new Region(sites.stream().filter(condition).toList());
    }

    /** Returns the sites in order. */
    public List<Site> sites() {
        return sites;
    }

    @Override
    public String toString() {
        return sites.isEmpty()
                ? "no sites"
                : sites.size() + " sites from " + sites.get(0) + " to " + sites.get(sites.size() - 1);
    }
}
