package org.mizan.statics.forces;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Superposition. The shares of all the sources, of friction and of the belts' tension add up to the whole. */
public record Shares(Equilibrium equilibrium, Forces whole) {

    /** Teeth push apart whichever way they are loaded, so each source takes its part of the side that really bears. */
    public Forces of(Source source) {
        return share(wrenches -> source.apply(equilibrium, wrenches), new double[whole.sizes.length]);
    }

    /** The share of these sources together with the tension of the belts. */
    public Forces withBelts(List<Source> sources) {
        double[] tensions = equilibrium.contacts.stream()
                .mapToDouble(contact -> contact.law().constant())
                .toArray();
        return share(wrenches -> sources.forEach(source -> source.apply(equilibrium, wrenches)), tensions);
    }

    /** Empty if nothing rubs. */
    public Optional<Forces> friction() {
        return ofContacts(
                contact -> equilibrium.contacts.get(contact) instanceof Contact.Friction ? whole.sizes[contact] : 0);
    }

    /** Empty if no belt has a tension at rest. */
    public Optional<Forces> beltTension() {
        return ofContacts(contact -> equilibrium.contacts.get(contact).law().constant());
    }

    private Optional<Forces> ofContacts(IntToDoubleFunction size) {
        double[] sizes =
                IntStream.range(0, whole.sizes.length).mapToDouble(size).toArray();
        return Arrays.stream(sizes).allMatch(value -> value == 0)
                ? Optional.empty()
                : Optional.of(share(wrenches -> {}, sizes));
    }

    private Forces share(Consumer<Wrenches> cause, double[] own) {
        Forces first = balance(cause, own);
        double[] sizes = own.clone();
        for (int i = 0; i < sizes.length; i++) {
            Contact contact = equilibrium.contacts.get(i);
            if (!(contact instanceof Contact.Friction)) {
                sizes[i] += contact.law()
                        .gradient(contact.sensed(whole.multipliers))
                        .dot(contact.sensed(first.multipliers));
            }
        }
        return sizes.length == 0 ? first : balance(cause, sizes);
    }

    private Forces balance(Consumer<Wrenches> cause, double[] sizes) {
        Wrenches wrenches = new Wrenches(equilibrium.state());
        cause.accept(wrenches);
        return equilibrium.balance(wrenches, sizes);
    }
}
