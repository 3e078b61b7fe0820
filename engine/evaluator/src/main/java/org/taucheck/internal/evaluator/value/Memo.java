package org.taucheck.internal.evaluator.value;

import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.Bounds;

/**
 * The known values of one definition. Sixteen neighbouring values of one argument share a page, so a sweep along that
 * argument stays in the cache. Neither keys nor residues are boxed.
 */
public final class Memo {
    private static final int PAGE_BITS = 4;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;

    private final int arity;
    private final int denseSlot;
    private @Nullable Page[] table = new Page[16];
    private int pages;
    private @Nullable Object lastStored;

    /** The values at the arguments that differ only in the low bits of the dense one. */
    public static final class Page {
        private final long[] key;
        private final int hash;
        private int residueMask;
        private long @Nullable [] residues;
        private @Nullable Object @Nullable [] objects;

        private Page(long[] key, int hash) {
            this.key = key;
            this.hash = hash;
        }

        public @Nullable Object get(int cell) {
            if (residues != null && (residueMask >>> cell & 1) != 0) {
                return residues[cell];
            }
            return objects == null ? null : objects[cell];
        }
    }

    public Memo(int arity, int denseSlot) {
        this.arity = arity;
        this.denseSlot = denseSlot;
    }

    /** Returns where on its page the value at these arguments lies. */
    public int cell(long[] arguments) {
        return arity == 0 ? 0 : (int) arguments[denseSlot] & (PAGE_SIZE - 1);
    }

    /** Returns the page of these arguments, which stays valid as the table grows. */
    public Page page(long[] arguments) {
        long mixed = 0;
        for (int i = 0; i < arity; i++) {
            mixed = (Long.rotateLeft(mixed, 29) + part(arguments, i)) * 0x9E3779B97F4A7C15L;
        }
        int hash = (int) (mixed >>> 32);
        int mask = table.length - 1;
        for (int at = hash & mask; ; at = (at + 1) & mask) {
            Page page = table[at];
            if (page == null) {
                return add(arguments, hash, at);
            } else if (page.hash == hash && matches(page.key, arguments)) {
                return page;
            }
        }
    }

    public void put(Page page, int cell, Object value) {
        if (value instanceof Long residue) {
            if (page.residues == null) {
                page.residues = new long[PAGE_SIZE];
            }
            page.residues[cell] = residue;
            page.residueMask |= 1 << cell;
            return;
        }
        if (page.objects == null) {
            page.objects = new Object[PAGE_SIZE];
        }
        // Neighbouring elements nearly always have equal bounds, and then share one object.
        if (!(value instanceof Bounds.Bound && value.equals(lastStored))) {
            lastStored = value;
        }
        page.objects[cell] = lastStored;
    }

    private long part(long[] arguments, int slot) {
        return slot == denseSlot ? arguments[slot] >> PAGE_BITS : arguments[slot];
    }

    private boolean matches(long[] key, long[] arguments) {
        for (int i = 0; i < arity; i++) {
            if (key[i] != part(arguments, i)) {
                return false;
            }
        }
        return true;
    }

    private Page add(long[] arguments, int hash, int at) {
        long[] key = new long[arity];
        for (int i = 0; i < arity; i++) {
            key[i] = part(arguments, i);
        }
        Page page = new Page(key, hash);
        table[at] = page;
        if (++pages * 2 > table.length) {
            grow();
        }
        return page;
    }

    private void grow() {
        @Nullable Page[] larger = new Page[table.length * 2];
        int mask = larger.length - 1;
        for (Page page : table) {
            if (page != null) {
                int at = page.hash & mask;
                while (larger[at] != null) {
                    at = (at + 1) & mask;
                }
                larger[at] = page;
            }
        }
        table = larger;
    }
}
