package io.girank.block;

import static java.util.Objects.requireNonNull;

import io.girank.block.Batch.Content;
import io.girank.block.Batch.Form;
import io.girank.graph.Loading;
import io.girank.job.JobMaster;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/**
 * Loading, third superstep. With the answers a block gives each source a slot, stores its in-links,
 * drops the batches, and tells each sender how much weight its nodes send here.
 */
public final class StoreLinks extends BlockComputation {
  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    Block block = vertex.getValue();
    List<Parcel.Content> answers = Parcel.bySender(parcels);
    block.senders = answers.stream().mapToInt(Parcel.Content::sender).toArray();
    block.firstSlots = new int[answers.size() + 1];
    for (int i = 0; i < answers.size(); i++) {
      block.firstSlots[i + 1] = Math.toIntExact(block.firstSlots[i] + answers.get(i).longs()[0]);
    }
    SortedMap<Long, List<Content>> epochs = Batch.byEpoch(vertex, Form.LINKS, Form.ASSIGNMENTS);
    vertex.setEdges(List.of());
    block.inLinks =
        sort(block, epochs, answers)
            .build(JobMaster.<Loading>orders(this).mergesDuplicates(), block.slots());
    block.numberings.clear();

    double[] weights = block.inLinks.weightPerSlot(block.slots());
    for (int i = 0; i < block.senders.length; i++) {
      double[] sent = Arrays.copyOfRange(weights, block.firstSlots[i], block.firstSlots[i + 1]);
      send(vertex, block.senders[i], Parcel.NO_INTS, Parcel.NO_LONGS, sent);
    }
  }

  private static InLinksBuilder sort(
      Block block, SortedMap<Long, List<Content>> epochs, List<Parcel.Content> answers) {
    InLinksBuilder builder = new InLinksBuilder(block.size());
    epochs.forEach(
        (epoch, batches) ->
            batches.forEach(
                batch -> builder.count(batch, requireNonNull(block.numberings.get(epoch)))));
    builder.allocate();
    int[] answersUsed = new int[answers.size()];
    epochs.forEach(
        (epoch, batches) -> {
          // The same order as in the requests, so each sender's next answer is about this source.
          RankedSet sources = RankedSet.ofSources(batches);
          int[] slots = sources.members();
          int blocks = batches.get(0).blocks();
          for (int i = 0; i < slots.length; i++) {
            int sender = Arrays.binarySearch(block.senders, slots[i] % blocks);
            slots[i] = block.firstSlots[sender] + answers.get(sender).ints()[answersUsed[sender]++];
          }
          batches.forEach(
              batch ->
                  builder.place(
                      batch, requireNonNull(block.numberings.get(epoch)), sources, slots));
          batches.clear();
        });
    return builder;
  }
}
