package dev.ballast.domain.basis;

/** A named way to value a scheme. */
public record Basis(String name, FundingMethod method, Financial financial, Demographic demographic) {
    public Basis with(Financial other) {
        return new Basis(name, method, other, demographic);
    }
}
