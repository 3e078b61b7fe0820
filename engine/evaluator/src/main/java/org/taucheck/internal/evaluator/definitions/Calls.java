package org.taucheck.internal.evaluator.definitions;

import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.strips.Lanes;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Interner;

/** The nodes for calls of functions, of generic arrays and of labels. */
public final class Calls {
    private Calls() {}

    /** A call of something given by clauses. */
    public static final class OfProcedure extends Node {
        private final Procedure callee;
        private final Node[] arguments;

        public OfProcedure(Procedure callee, Node[] arguments, Location place) {
            super(place);
            this.callee = callee;
            this.arguments = arguments;
        }

        @Override
        public Object eval(Workspace s, long[] frame) {
            return callee.call(s, codes(arguments, s, frame, callee.frameSize()), place, frame);
        }

        @Override
        protected Object varying(Workspace s, long[] frame, Lanes lanes) {
            long[] codes = codes(arguments, s, frame, callee.frameSize());
            Lanes inside = lanesInCall(arguments, s, codes, lanes);
            return inside == null ? super.varying(s, frame, lanes) : callee.callAlong(s, codes, inside);
        }
    }

    /** A generic scalar, or an entry of a generic array. */
    public static final class OfDatum extends Node {
        private final GenericArray array;
        private final Node[] indices;

        public OfDatum(GenericArray array, Node[] indices, Location place) {
            super(place);
            this.array = array;
            this.indices = indices;
        }

        @Override
        public Object eval(Workspace s, long[] frame) {
            return indices.length == 0 ? array.scalar(s) : array.entry(s, codes(indices, s, frame, indices.length));
        }

        @Override
        protected Object varying(Workspace s, long[] frame, Lanes lanes) {
            long[] codes = codes(indices, s, frame, indices.length);
            Lanes inside = lanesInCall(indices, s, codes, lanes);
            return inside == null ? super.varying(s, frame, lanes) : array.entries(s, codes, inside);
        }
    }

    /** A label with indices. */
    public static final class OfLabel extends Node {
        private final String name;
        private final Node[] indices;

        public OfLabel(String name, Node[] indices, Location place) {
            super(place);
            this.name = name;
            this.indices = indices;
        }

        @Override
        public Object eval(Workspace s, long[] frame) {
            long[] codes = codes(indices, s, frame, indices.length);
            for (long code : codes) {
                if (!Interner.isSmall(code)) {
                    throw place.fault(s, frame, "the index of a label must be below 2^62 in size", "");
                }
            }
            return new ExactValue.Label(name, codes);
        }
    }
}
