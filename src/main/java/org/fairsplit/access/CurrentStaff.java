package org.fairsplit.access;

import io.quarkus.arc.Unremovable;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Who the guard let in, and their role in the election at hand. Templates reach it as {@code inject:staff}. */
@RequestScoped
@Named("staff")
@Unremovable
public class CurrentStaff {
    private @Nullable Staff staff;
    private @Nullable Role role;

    void set(Staff staff, @Nullable Role role) {
        this.staff = staff;
        this.role = role;
    }

    void clear() {
        staff = null;
        role = null;
    }

    public Staff person() {
        return Objects.requireNonNull(staff, "The route is open to anyone");
    }

    public boolean signedIn() {
        return staff != null;
    }

    public boolean organises() {
        return Audience.ORGANISERS.admits(person(), role);
    }

    public boolean reads() {
        return Audience.READERS.admits(person(), role);
    }

    public boolean atDesk() {
        return Audience.DESK.admits(person(), role);
    }
}
