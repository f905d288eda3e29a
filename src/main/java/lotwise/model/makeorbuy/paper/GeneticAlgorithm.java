package lotwise.model.makeorbuy.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lotwise.model.Cores;
import lotwise.model.Deadline;
import lotwise.model.makeorbuy.problem.Problem;
import lotwise.model.makeorbuy.ways.Candidate;

/**
 * The method of Sharifi, Haji Kazem Lavasani and Shahriari, with their tuned parameters, and their
 * baseline.
 */
public final class GeneticAlgorithm {
  public static final int GENERATIONS = 500;

  private static final int POPULATION = 162;
  private static final double CROSSOVER = 0.754;
  private static final double MUTATION = 0.201;
  private static final int CHILDREN = 2 * (int) Math.round(CROSSOVER * POPULATION / 2);
  private static final int MUTANTS = (int) Math.round(MUTATION * POPULATION);
  private static final long SEED = 1;

  private final Problem problem;
  private final Deadline deadline;
  private final Random random = new Random(SEED);
  private final int length;

  /** Only genes and scores are kept, since a population of whole plans may not fit in memory. */
  private record Individual(double[] genes, double excess, double cost) {}

  private GeneticAlgorithm(Problem problem, Deadline deadline) {
    this.problem = problem;
    this.deadline = deadline;
    length = Chromosome.GENES_PER_SLOT * problem.items() * problem.periods();
  }

  public static Candidate evolve(Problem problem, int generations, Deadline deadline) {
    GeneticAlgorithm search = new GeneticAlgorithm(problem, deadline);
    return search.run(generations, search::offspring);
  }

  /** As many plans as the genetic algorithm tries, all drawn at random. */
  public static Candidate randomSearch(Problem problem, int generations, Deadline deadline) {
    GeneticAlgorithm search = new GeneticAlgorithm(problem, deadline);
    return search.run(generations, population -> search.drawn(CHILDREN + MUTANTS));
  }

  private Candidate run(int generations, Function<List<Individual>, List<double[]>> breed) {
    List<Individual> population = fittest(List.of(), drawn(POPULATION));
    for (int generation = 0; generation < generations && !deadline.passed(); generation++) {
      population = fittest(population, breed.apply(population));
    }
    return Chromosome.decode(problem, population.get(0).genes());
  }

  private List<double[]> drawn(int count) {
    return IntStream.range(0, count)
        .takeWhile(at -> at == 0 || !deadline.passed())
        .mapToObj(at -> random.doubles(length).toArray())
        .toList();
  }

  private List<Individual> fittest(List<Individual> population, List<double[]> newcomers) {
    List<Individual> scored =
        Cores.map(
            newcomers.size(),
            at -> {
              if (at > 0 && deadline.passed()) {
                return new Individual(
                    newcomers.get(at), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
              }
              Candidate candidate = Chromosome.decode(problem, newcomers.get(at));
              return new Individual(
                  newcomers.get(at), candidate.figures().excess(), candidate.cost());
            });
    return Stream.concat(population.stream(), scored.stream())
        .sorted(
            Comparator.comparingDouble(Individual::excess).thenComparingDouble(Individual::cost))
        .limit(POPULATION)
        .toList();
  }

  /**
   * Uniform crossover of parents picked by tournament, and mutants with one item's period drawn
   * anew.
   */
  private List<double[]> offspring(List<Individual> population) {
    List<double[]> offspring = new ArrayList<>();
    while (offspring.size() < CHILDREN) {
      double[] one = parent(population).clone();
      double[] other = parent(population).clone();
      for (int gene = 0; gene < length; gene++) {
        if (random.nextBoolean()) {
          double swapped = one[gene];
          one[gene] = other[gene];
          other[gene] = swapped;
        }
      }
      offspring.addAll(List.of(one, other));
    }
    for (int mutant = 0; mutant < MUTANTS; mutant++) {
      double[] genes = parent(population).clone();
      int slot = random.nextInt(length / Chromosome.GENES_PER_SLOT);
      for (int gene = slot * Chromosome.GENES_PER_SLOT;
          gene < (slot + 1) * Chromosome.GENES_PER_SLOT;
          gene++) {
        genes[gene] = random.nextBoolean() ? random.nextDouble() : genes[gene];
      }
      offspring.add(genes);
    }
    return offspring;
  }

  private double[] parent(List<Individual> bestFirst) {
    return bestFirst
        .get(Math.min(random.nextInt(bestFirst.size()), random.nextInt(bestFirst.size())))
        .genes();
  }
}
