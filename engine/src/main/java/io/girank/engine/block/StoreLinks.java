package io.girank.engine.block;

import io.girank.block.Batch;
import io.girank.block.Batch.Content;
import io.girank.block.Batch.Form;
import io.girank.block.Block;
import io.girank.block.InLinks;
import io.girank.block.Parcel;
import io.girank.block.Routes;
import io.girank.engine.job.Broadcast;
import io.girank.engine.load.LoadInstructions;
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
    int[] senders = answers.stream().mapToInt(Parcel.Content::sender).toArray();
    int[] firstSlots = new int[senders.length + 1];
    for (int i = 0; i < senders.length; i++) {
      firstSlots[i + 1] = Math.toIntExact(firstSlots[i] + answers.get(i).longs()[0]);
    }
    Routes routes = new Routes(block.routes().exports(), senders, firstSlots);
    SortedMap<Long, List<Content>> epochs = Batch.byEpoch(vertex, Form.LINKS, Form.ASSIGNMENTS);
    vertex.setEdges(List.of());
    InLinks links =
        sort(block, routes, epochs, answers)
            .build(Broadcast.<LoadInstructions>of(this).mergesDuplicates(), routes.slots());
    block.setLinks(routes, links);
    block.setState(null);
    sendOutLinks(vertex);
  }

  private static InLinksBuilder sort(
      Block block,
      Routes routes,
      SortedMap<Long, List<Content>> epochs,
      List<Parcel.Content> answers) {
    Numberings numberings = block.state(Numberings.class);
    InLinksBuilder builder = new InLinksBuilder(block.size());
    epochs.forEach(
        (epoch, batches) -> batches.forEach(batch -> builder.count(batch, numberings.of(epoch))));
    builder.allocate();
    int[] answersUsed = new int[answers.size()];
    epochs.forEach(
        (epoch, batches) -> {
          // The same order as in the requests, so each sender's next answer is about this source.
          RankedSet sources = RankedSet.ofSources(batches);
          int[] slots = sources.members();
          int blocks = batches.get(0).blocks();
          for (int i = 0; i < slots.length; i++) {
            int sender = Arrays.binarySearch(routes.senders(), slots[i] % blocks);
            slots[i] =
                routes.firstSlots()[sender] + answers.get(sender).ints()[answersUsed[sender]++];
          }
          batches.forEach(batch -> builder.place(batch, numberings.of(epoch), sources, slots));
          batches.clear();
        });
    return builder;
  }
}
