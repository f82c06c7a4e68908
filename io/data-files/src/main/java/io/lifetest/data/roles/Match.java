package io.lifetest.data.roles;

/** How well a column suits a role, from worst to best. The best column gets the role, and a tie is refused. */
enum Match {
    NONE,
    /** It could have the role and would then change the fit, so the user must say. */
    POSSIBLE,
    /** It has a usual name over cells that do not suit, which are then refused with their lines. */
    NAME_ONLY,
    PLAIN,
    USUAL_NAME,
    TITLE;

    static Match plainIf(boolean holds) {
        return holds ? PLAIN : NONE;
    }

    static Match possibleIf(boolean holds) {
        return holds ? POSSIBLE : NONE;
    }

    /** Judges a column with one of a role's usual names. */
    static Match byName(Role role, Name name, boolean cellsSuit) {
        if (!cellsSuit) {
            return NAME_ONLY;
        }
        return role.isTitle(name) ? TITLE : USUAL_NAME;
    }
}
