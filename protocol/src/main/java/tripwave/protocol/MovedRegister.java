package tripwave.protocol;

/** A register of a core that lies inside another. */
record MovedRegister(String name, Register.Spec spec) implements Register {}
