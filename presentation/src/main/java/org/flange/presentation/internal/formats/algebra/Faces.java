package org.flange.presentation.internal.formats.algebra;

import static com.google.common.base.Preconditions.checkArgument;

import org.flange.presentation.Cores;
import org.flange.presentation.GradedModule;
import org.flange.presentation.internal.ideals.Irreducibles;
import org.flange.presentation.internal.polynomials.TermMatrix;
import org.flange.presentation.internal.reading.Reading;

/**
 * A simplicial complex, which stands for its Stanley–Reisner ring. It keeps the description that
 * the text gives, since the other one may be far longer.
 *
 * @param byFacets whether the monomials are the facets, and not the minimal non-faces
 */
public record Faces(Ideal monomials, boolean byFacets) implements Definition {
  public Faces {
    checkArgument(
        monomials.ring().relations().isEmpty(), "a simplicial complex needs a polynomial ring");
    checkArgument(
        Irreducibles.areSquarefree(
            byFacets ? monomials.exponents() : monomials.lifted().exponents()),
        byFacets ? "a facet cannot have a vertex twice" : "the non-faces must be squarefree");
  }

  @Override
  public Ring ring() {
    return monomials.ring();
  }

  public Ideal nonFaces() {
    return byFacets
        ? Ideal.of(ring(), Irreducibles.nonFaces(ring().size(), monomials.exponents()))
        : monomials;
  }

  @Override
  public GradedModule<Object> module(Reading reading, Scale scale) {
    return !byFacets || reading.options.asIdeal
        ? nonFaces().module(reading, scale)
        : Cores.wrap(
            TermMatrix.faceRing(ring().field(), ring().size(), monomials.exponents())
                .withGrading(scale.grading()));
  }
}
