<script lang="ts">
  import type { Ready } from '../../contract/status.ts';
  import CommandsView from '../commands/CommandsView.svelte';
  import FindingsView from '../findings/FindingsView.svelte';
  import OverviewView from '../overview/OverviewView.svelte';
  import ScopeView from '../scope/ScopeView.svelte';
  import SettingsView from '../settings/SettingsView.svelte';
  import SourceView from '../source/SourceView.svelte';
  import { Preparation } from './preparation.svelte.ts';
  import Problems from './Problems.svelte';
  import StatusBar from './StatusBar.svelte';
  import TopBar from './TopBar.svelte';
  import ViewFrame from './ViewFrame.svelte';

  const { status }: { status: Ready } = $props();

  const preparation = new Preparation();
  const interrupt = () => preparation.interrupt();
</script>

<svelte:window onkeydowncapture={interrupt} onpointerdowncapture={interrupt} />

<div>
  <TopBar {status} />
  <Problems problems={status.problems} />
  <main>
    <ViewFrame view="overview" preparing={preparation.view}><OverviewView {status} /></ViewFrame>
    <ViewFrame view="commands" preparing={preparation.view}><CommandsView /></ViewFrame>
    <ViewFrame view="scope" preparing={preparation.view}><ScopeView /></ViewFrame>
    <ViewFrame view="findings" preparing={preparation.view}><FindingsView /></ViewFrame>
    <ViewFrame view="source" preparing={preparation.view}><SourceView /></ViewFrame>
    <ViewFrame view="settings" preparing={preparation.view}><SettingsView /></ViewFrame>
  </main>
  <StatusBar {status} />
</div>

<style>
  div {
    display: flex;
    height: 100%;
    flex-direction: column;
  }
  main {
    position: relative;
    flex: 1;
  }
</style>
