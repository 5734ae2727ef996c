package org.mizan.strength.results;

import java.util.List;
import java.util.function.Function;
import org.mizan.core.input.Input;
import org.mizan.core.input.Section;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.mizan.strength.design.Calculation;
import org.mizan.strength.design.DesignType;
import org.mizan.strength.design.Trial;
import org.mizan.strength.library.Library;
import org.mizan.strength.member.Member;
import org.mizan.strength.reading.MemberInputs;
import org.mizan.strength.reading.MemberReader;

/** The model types {@code beam}, {@code bar} and {@code shaft}. */
public abstract sealed class MemberType extends DesignType {

    private final Member.Kind kind;

    /** Bent in one plane. */
    public static final class Beam extends MemberType {
        public Beam() {
            super(Member.Kind.BEAM);
        }
    }

    /** Pulled or pushed along its axis. */
    public static final class Bar extends MemberType {
        public Bar() {
            super(Member.Kind.BAR);
        }
    }

    /** Twisted, and bent in two planes. */
    public static final class Shaft extends MemberType {
        public Shaft() {
            super(Member.Kind.SHAFT);
        }
    }

    MemberType(Member.Kind kind) {
        this.kind = kind;
    }

    public Member.Kind kind() {
        return kind;
    }

    @Override
    public Text title() {
        return Messages.of(MemberType.class).text("title." + kind.id());
    }

    @Override
    public List<Input<?>> inputs() {
        return MemberInputs.of(kind);
    }

    @Override
    protected Function<Trial, Calculation> prepare(Section file) {
        Library library = Library.of(file);
        return trial -> new MemberCalculation(MemberReader.read(kind, file, library, trial));
    }
}
